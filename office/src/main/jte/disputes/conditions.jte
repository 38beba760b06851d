@import org.ratebook.engine.terms.DisputeTerms
@param DisputeTerms.AppealLevel rung
@if(rung.inWriting())The request must be in writing. @endif
@if(rung.askBeforeMeeting() != null)It must be in ${rung.askBeforeMeeting().toString()} before the meeting that hears it. @endif
@if(rung.payment() != null)@template.disputes.payment(payment = rung.payment())@endif
