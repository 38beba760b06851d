@import gg.jte.Content
@param Content content
<dl class="facts">${content}</dl>
