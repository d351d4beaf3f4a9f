#define KATA_COMPILED_ONCE template
#include <check/compiled_templates.hpp>
