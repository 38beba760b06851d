@import org.ratebook.office.billing.BillPartView
@import org.ratebook.office.platform.web.*
@param BillPartView service
@if(!service.history().isEmpty() || !service.remarks().isEmpty())
  <div class="card-body">
    @for(var remark : service.remarks())@template.ui.notice(tone = Tone.WARNING, content = @`${remark}`)@endfor
    @if(!service.history().isEmpty())<p class="mb-1">You used ${service.comparison()} ${service.conversion()}</p>@endif
    @for(var read : service.part().measured().reads())
      @if(read.previous() != null)
        <p class="fine mb-0">Meter ${read.meter()} went from ${Show.number(read.previous())} to ${Show.number(read.present())}@if(read.multiplier().compareTo(java.math.BigDecimal.ONE) != 0), times ${Show.number(read.multiplier())}@endif.</p>
      @endif
    @endfor
  </div>
@endif
