@import org.ratebook.engine.terms.DisputeTerms
@param DisputeTerms.Payment payment
@if(payment == DisputeTerms.Payment.IN_FULL)
  The bill must be paid in full.
@elseif(payment == DisputeTerms.Payment.UNDER_PROTEST)
  To keep service on, the bill must be paid; that payment counts as made under protest.
@else
  To keep service on, the bill must be paid, or we must be told that it cannot be. The payment is held in trust until the answer.
@endif
