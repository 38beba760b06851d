@import gg.jte.Content
@import org.ratebook.office.platform.web.Tone
@param Tone tone = org.ratebook.office.platform.web.Tone.INFO
@param Content content
<div class="notice ${tone.cssClass()}">${content}</div>
