@import gg.jte.Content
@param String title = null
@param String subtitle = null
@param Content content
@template.ui.card(title = title, subtitle = subtitle, flush = true, content = @`<ul class="rows">${content}</ul>`)
