/* Loads an effect with MojoShader, as FNA does, and prints what the loader sees.
 *
 *   host EFFECT [NAME=NUMBER,...]...
 *
 * After the parameters and techniques, it sets the named parameters, begins each pass, and prints
 * the shaders that were bound with their float registers. For a single shader it prints the uniforms.
 */
#define MOJOSHADER_EFFECT_SUPPORT 1
#include <mojoshader/mojoshader.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { REGISTERS = 256, MAX_FILE = 1 << 20 };

typedef struct {
    const MOJOSHADER_parseData *parsed;
    const unsigned char *code;
    unsigned size;
} Shader;

static Shader *bound[2];
static float floats[2][4 * REGISTERS];
static int ints[2][4 * REGISTERS];
static unsigned char bools[2][REGISTERS];

static void *compile(const char *entry, const unsigned char *code, const unsigned size, const MOJOSHADER_swizzle *swizzles,
                     const unsigned swizzle_count, const MOJOSHADER_samplerMap *samplers, const unsigned sampler_count) {
    Shader *s = malloc(sizeof *s);
    *s = (Shader){MOJOSHADER_parse(MOJOSHADER_PROFILE_GLSL120, entry, code, size, swizzles, swizzle_count, samplers,
                                   sampler_count, NULL, NULL, NULL), code, size};
    if (s->parsed->error_count > 0) {
        fprintf(stderr, "%s\n", s->parsed->errors[0].error);
        exit(1);
    }
    return s;
}

static void keep(void *shader) { (void)shader; }
static MOJOSHADER_parseData *parsed(void *shader) { return (MOJOSHADER_parseData *)((Shader *)shader)->parsed; }
static void bind(void *vertex, void *pixel) { bound[0] = vertex, bound[1] = pixel; }
static void get_bound(void **vertex, void **pixel) { *vertex = bound[0], *pixel = bound[1]; }
static void unmap(void) {}
static const char *last_error(void) { return ""; }

static void map(float **vf, int **vi, unsigned char **vb, float **pf, int **pi, unsigned char **pb) {
    *vf = floats[0], *vi = ints[0], *vb = bools[0], *pf = floats[1], *pi = ints[1], *pb = bools[1];
}

static int is_sampler(const MOJOSHADER_effectValue *v) {
    return v->type.parameter_type >= MOJOSHADER_SYMTYPE_SAMPLER && v->type.parameter_type <= MOJOSHADER_SYMTYPE_SAMPLERCUBE;
}

static void print_value(const MOJOSHADER_effect *effect, const MOJOSHADER_effectValue *v) {
    MOJOSHADER_symbolType type = v->type.parameter_type;
    for (unsigned i = 0; i < v->value_count; i++) {
        if (is_sampler(v)) {
            const MOJOSHADER_effectSamplerState *state = &v->valuesSS[i];
            if (state->type == MOJOSHADER_SAMP_TEXTURE)
                printf(" texture=%s", effect->objects[state->value.valuesI[0]].mapping.name);
            else
                printf(" %d=%d", state->type, state->value.valuesI[0]);
        } else if (type == MOJOSHADER_SYMTYPE_STRING) {
            printf(" \"%s\"", effect->objects[v->valuesI[i]].string.string);
        } else if (type == MOJOSHADER_SYMTYPE_FLOAT || type == MOJOSHADER_SYMTYPE_VOID) {
            printf(" %g", v->valuesF[i]);
        } else if (type <= MOJOSHADER_SYMTYPE_INT) {
            printf(" %d", v->valuesI[i]);
        }
    }
    putchar('\n');
}

static void print_annotations(const MOJOSHADER_effect *effect, const MOJOSHADER_effectAnnotation *list, unsigned count) {
    for (unsigned i = 0; i < count; i++) {
        printf("annotation %s", list[i].name);
        print_value(effect, &list[i]);
    }
}

static void describe(const MOJOSHADER_effect *effect) {
    for (int i = 0; i < effect->param_count; i++) {
        const MOJOSHADER_effectParam *p = &effect->params[i];
        printf("parameter %s%s%s", p->value.name, p->value.semantic ? ":" : "", p->value.semantic ? p->value.semantic : "");
        print_value(effect, &p->value);
        print_annotations(effect, p->annotations, p->annotation_count);
    }
    for (int i = 0; i < effect->technique_count; i++) {
        const MOJOSHADER_effectTechnique *t = &effect->techniques[i];
        printf("technique %s\n", t->name);
        print_annotations(effect, t->annotations, t->annotation_count);
        for (const MOJOSHADER_effectPass *p = t->passes; p < t->passes + t->pass_count; p++) {
            printf("pass %s\n", p->name);
            for (const MOJOSHADER_effectState *s = p->states; s < p->states + p->state_count; s++) {
                printf("state %d", s->type);
                print_value(effect, &s->value);
            }
        }
    }
}

/* The numbers are those of the parameter's registers, four to each. */
static void assign(MOJOSHADER_effect *effect, char *assignment) {
    const char *name = strtok(assignment, "=");
    for (int i = 0; i < effect->param_count; i++) {
        MOJOSHADER_effectValue *v = &effect->params[i].value;
        const char *number;
        for (unsigned j = 0; !strcmp(v->name, name) && j < v->value_count && (number = strtok(NULL, ",")); j++) {
            if (v->type.parameter_type == MOJOSHADER_SYMTYPE_FLOAT)
                v->valuesF[j] = strtof(number, NULL);
            else
                v->valuesI[j] = atoi(number);
        }
    }
}

static void print_bound(int stage) {
    if (!bound[stage])
        return;
    printf("bound ");
    for (unsigned i = 0; i < bound[stage]->size; i++)
        printf("%02x", bound[stage]->code[i]);
    for (int i = 0; i < 4 * REGISTERS; i++)
        printf(" %.9g", floats[stage][i]);
    putchar('\n');
}

static void run(MOJOSHADER_effect *effect) {
    for (int i = 0; i < effect->technique_count; i++) {
        MOJOSHADER_effectStateChanges changes = {0};
        unsigned passes;
        MOJOSHADER_effectSetTechnique(effect, &effect->techniques[i]);
        MOJOSHADER_effectBegin(effect, &passes, 0, &changes);
        for (unsigned pass = 0; pass < passes; pass++) {
            MOJOSHADER_effectBeginPass(effect, pass);
            print_bound(0);
            print_bound(1);
            MOJOSHADER_effectEndPass(effect);
        }
        MOJOSHADER_effectEnd(effect);
    }
}

int main(int argc, char **argv) {
    static unsigned char data[MAX_FILE];
    FILE *file = argc > 1 ? fopen(argv[1], "rb") : NULL;
    if (!file)
        return 2;
    unsigned size = fread(data, 1, sizeof data, file);
    if (data[3] == 0xff) {
        const MOJOSHADER_parseData *shader = parsed(compile("main", data, size, NULL, 0, NULL, 0));
        for (const MOJOSHADER_symbol *s = shader->symbols; s < shader->symbols + shader->symbol_count; s++)
            printf("uniform %s %c%u %u\n", s->name, "bics"[s->register_set], s->register_index, s->register_count);
        return 0;
    }
    MOJOSHADER_effectShaderContext context = {compile, keep, keep, parsed, bind, get_bound, map, unmap, last_error, NULL, NULL, NULL};
    MOJOSHADER_effect *effect = MOJOSHADER_compileEffect(data, size, NULL, 0, NULL, 0, &context);
    if (effect->error_count > 0) {
        fprintf(stderr, "%s\n", effect->errors[0].error);
        return 1;
    }
    describe(effect);
    for (int i = 2; i < argc; i++)
        assign(effect, argv[i]);
    run(effect);
    return 0;
}
