@import gg.jte.Content
@param String title
@param boolean open = false
@param Content content
@template.ui.card(content = @`<details open="${open}"><summary class="h3 mb-0">${title}</summary><div class="mt-3">${content}</div></details>`)
