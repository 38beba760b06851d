@import org.ratebook.office.corrections.Correction
@import org.ratebook.office.platform.web.*
@param Correction correction
@template.ui.badge(text = correction.status(), tone = correction.status() == Correction.Status.DRAFT ? Tone.WARNING : correction.status() == Correction.Status.POSTED ? Tone.GOOD : Tone.PLAIN)
@if(correction.unfinished())@template.ui.badge(text = "More days to correct", tone = Tone.INFO)@endif
