@import org.ratebook.office.platform.web.*
@param Object text
@param Tone tone = org.ratebook.office.platform.web.Tone.PLAIN
<span class="badge ${tone.cssClass()}">${Show.text(text)}</span>
