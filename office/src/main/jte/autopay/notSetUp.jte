@import org.ratebook.office.platform.web.*
@template.ui.notice(tone = Tone.WARNING, content = @`Nothing can be debited until an administrator gives the bank's details, under Settings.`)
