-- hlslc-lsp for Neovim 0.7 and later. Beyond starting the server, this shows the cost of each entry
-- point, dims inactive regions, and adds the commands :HlslcListing and :HlslcPermutation.
local M = {}

local inactive = vim.api.nvim_create_namespace("hlslc-inactive")
local listings = {} -- by the buffer of the source: { buffer, name }

local function request(buffer, method, params, done)
  params.uri = vim.uri_from_bufnr(buffer)
  vim.lsp.buf_request(buffer, method, params, function(err, result)
    if err then
      vim.notify(err.message, vim.log.levels.ERROR)
    elseif done then
      done(result)
    end
  end)
end

local function fill_listing(source)
  local listing = listings[source]
  if listing and vim.api.nvim_buf_is_valid(listing.buffer) then
    request(source, "hlslc/listing", { ["function"] = listing.name }, function(result)
      if vim.api.nvim_buf_is_valid(listing.buffer) then
        vim.api.nvim_buf_set_lines(listing.buffer, 0, -1, false, vim.split(result.text, "\n"))
      end
    end)
  end
end

-- Opens beside the source the listing of one function, or of all.
function M.show_listing(name)
  local source = vim.api.nvim_get_current_buf()
  local buffer = listings[source] and listings[source].buffer
  if not (buffer and vim.api.nvim_buf_is_valid(buffer)) then
    buffer = vim.api.nvim_create_buf(false, true)
    vim.bo[buffer].bufhidden = "wipe"
    vim.cmd("vertical rightbelow sbuffer " .. buffer .. " | wincmd p")
  end
  listings[source] = { buffer = buffer, name = name }
  fill_listing(source)
end

function M.pick_permutation(label)
  local source = vim.api.nvim_get_current_buf()
  local function pick(chosen)
    if chosen then
      local command = { command = "hlslc.pickPermutation", arguments = { vim.uri_from_bufnr(source), chosen } }
      request(source, "workspace/executeCommand", command)
    end
  end
  if label then
    return pick(label)
  end
  request(source, "hlslc/permutations", {}, function(result)
    vim.ui.select(result.labels, { prompt = "Now compiled as " .. result.current }, pick)
  end)
end

local function dim(_, params)
  local buffer = vim.uri_to_bufnr(params.uri)
  vim.api.nvim_buf_clear_namespace(buffer, inactive, 0, -1)
  for _, range in ipairs(params.ranges) do
    local mark = { end_row = range["end"].line + 1, hl_group = "Comment", priority = 200, strict = false }
    vim.api.nvim_buf_set_extmark(buffer, inactive, range.start.line, 0, mark)
  end
end

local function built(_, params)
  local buffer = vim.uri_to_bufnr(params.uri)
  if vim.api.nvim_buf_is_loaded(buffer) then
    vim.api.nvim_buf_call(buffer, function()
      vim.lsp.codelens.refresh({ bufnr = buffer })
    end)
    fill_listing(buffer)
  end
end

-- The options are cmd, the command of the server, and settings, which docs/editors.md lists.
function M.setup(options)
  options = options or {}
  local config = {
    name = "hlslc",
    cmd = options.cmd or { "hlslc-lsp" },
    init_options = vim.tbl_extend("force", options.settings or {}, { notifications = true }),
    handlers = { ["hlslc/inactiveRegions"] = dim, ["hlslc/built"] = built },
  }
  local client -- one serves all projects, and finds the root of each file itself
  local function attach()
    vim.bo.omnifunc = "v:lua.vim.lsp.omnifunc"
    if vim.lsp.start then
      vim.lsp.start(config)
    else
      client = client or vim.lsp.start_client(config)
      vim.lsp.buf_attach_client(0, client)
    end
  end
  local group = vim.api.nvim_create_augroup("hlslc", {})
  vim.api.nvim_create_autocmd("FileType", { group = group, pattern = "hlsl", callback = attach })
  vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, {
    group = group,
    pattern = { "*.hlsl", "*.hlsli", "*.fx", "*.fxh" },
    command = "set filetype=hlsl",
  })
  vim.lsp.commands["hlslc.showListing"] = function(command)
    M.show_listing(command.arguments[2])
  end
  vim.lsp.commands["hlslc.pickPermutation"] = function(command)
    M.pick_permutation(command.arguments[2])
  end
  vim.api.nvim_create_user_command("HlslcListing", function()
    M.show_listing()
  end, {})
  vim.api.nvim_create_user_command("HlslcPermutation", function()
    M.pick_permutation()
  end, {})
end

return M
