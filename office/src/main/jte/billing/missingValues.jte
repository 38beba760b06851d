@import java.util.List
@import org.ratebook.office.billing.BillingBacklog
@import org.ratebook.office.platform.web.*
@param List<BillingBacklog.MissingValue> missing
@if(!missing.isEmpty())
  @template.ui.notice(tone = Tone.WARNING, content = @`
    <strong>Some rate factors are missing.</strong> Bills that need them are set aside until a manager supplies them.
    <ul>
      @for(var value : missing)
        <li><a href="${Urls.fill("/books/{id}/values?name={name}&from={from}", value.book(), value.name(), value.from())}">${value.label()}</a> in ${value.book()}, for ${Show.date(value.from())}</li>
      @endfor
    </ul>
  `)
@endif
