#include "view/html.hpp"

#include <fmt/format.h>

namespace kata {
namespace {

constexpr std::string_view shared_css = R"css(
:root { color-scheme: light dark; --page: #f5f6f8; --card: #fff; --line: #dde1e7; --text: #1c2330;
  --muted: #626c7c; --accent: #2563c9; --good: #17803d; --bad: #c62f35; --warn: #a66300;
  --mono: ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace }
@media (prefers-color-scheme: dark) {
  :root { --page: #11151c; --card: #1a202a; --line: #303948; --text: #e3e8ef;
    --muted: #97a2b3; --accent: #74a9ff; --good: #52c781; --bad: #ff8484; --warn: #e5ad4f } }
* { box-sizing: border-box }
body { max-width: 72rem; margin: 0 auto; padding: 1.75rem 1.25rem; background: var(--page); color: var(--text);
  font: 15px/1.5 system-ui, "Segoe UI", Helvetica, Arial, sans-serif }
h1, h2, h3 { line-height: 1.25 }
a { color: var(--accent) }
pre, code { font: 12.5px/1.5 var(--mono) }
pre { margin: 0; white-space: pre-wrap; overflow-wrap: anywhere }
.card { padding: 1rem 1.25rem; background: var(--card); border: 1px solid var(--line); border-radius: 10px }
.muted { color: var(--muted) }
.good { --tone: var(--good) } .bad { --tone: var(--bad) } .warn { --tone: var(--warn) }
.badge { padding: .1rem .6rem; border: 1px solid; border-radius: 1rem; color: var(--tone, var(--muted));
  font-size: 12px; font-weight: 600; white-space: nowrap }
)css";

}  // namespace

std::string html_page(std::string_view title, std::string_view css, std::string_view body) {
    return fmt::format(R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{}</title>
<style>{}{}</style>
</head>
<body>
{}</body>
</html>
)",
                       escape_markup(title), shared_css, css, body);
}

}  // namespace kata
