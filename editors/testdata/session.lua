-- Edits testdata/project/shade.hlsl as a user would, and saves nothing. Run by neovim_test.go.

local function await(what, holds)
  assert(vim.wait(120000, holds, 10), "gave up waiting for " .. what)
end

local function line(number)
  return vim.api.nvim_buf_get_lines(0, number - 1, number, true)[1]
end

local function keys(text)
  vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(text, true, false, true), "tx", false)
end

local function has_lens(pattern)
  return function()
    for _, lens in ipairs(vim.lsp.codelens.get(vim.api.nvim_get_current_buf())) do
      if lens.command.title:match(pattern) then
        return true
      end
    end
  end
end

local function dimmed()
  return vim.api.nvim_buf_get_extmarks(0, vim.api.nvim_create_namespace("hlslc-inactive"), 0, -1, {})
end

local function session()
  require("hlslc").setup({ cmd = { os.getenv("SERVER") } })
  vim.cmd("edit testdata/project/shade.hlsl")
  await("the cost", has_lens("^ps_2_0: 2/64 arithmetic"))
  assert(#dimmed() == 1 and dimmed()[1][2] == 5, "line 6 is not dimmed")

  -- A slip after letters that take several bytes is underlined exactly, and its quick fix cures it.
  keys("8G/range<CR>cwrnage<Esc>")
  await("the error", function() return #vim.diagnostic.get(0) == 1 end)
  local error = vim.diagnostic.get(0)[1]
  assert(line(8):sub(error.col + 1, error.end_col) == "rnage", vim.inspect(error))
  vim.ui.select = function(items, _, choose) choose(items[1]) end
  vim.lsp.buf.code_action()
  await("the fix", function() return line(8):match("sun.range;") and #vim.diagnostic.get(0) == 0 end)

  keys("8GOsun.<Esc>")
  local at = { textDocument = { uri = vim.uri_from_bufnr(0) }, position = { line = 7, character = #line(8) } }
  local _, response = next(vim.lsp.buf_request_sync(0, "textDocument/completion", at, 120000))
  assert(response.result.items[1].label == "colour", vim.inspect(response))
  keys("dd")

  vim.cmd("HlslcListing")
  local function listing() return table.concat(vim.fn.getbufline(vim.fn.winbufnr(2), 1, "$"), "\n") end
  await("the listing", function() return listing():match("mul r0") end)
  vim.ui.select = function(items, _, choose) choose(items[2]) end
  vim.cmd("HlslcPermutation")
  await("the other permutation", function() return listing():match("frc") and #dimmed() == 0 end)

  keys("8G/range<CR>")
  local shader = vim.api.nvim_get_current_buf()
  vim.lsp.buf.definition()
  await("the header", function() return line(1):match("^struct Light") end)
  vim.lsp.buf.rename("reach")
  await("the new name", function() return line(1):match("float reach;") end)
  assert(vim.fn.getbufline(shader, 8)[1]:match("sun.reach;"), "the shader has the old name")
end

local succeeded, problem = xpcall(session, debug.traceback)
io.stdout:write(succeeded and "passed" or problem)
vim.cmd(succeeded and "quitall!" or "cquit")
