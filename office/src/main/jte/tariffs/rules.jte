@import org.ratebook.engine.book.Book
@param String id
@param Book book
@template.tariffs.frame(id = id, book = book, tab = "/rules", content = @`
  @template.ui.card(title = "Fees", flush = true, content = @`
    @template.ui.table(columns = "Fee|Amount in dollars|Clause", rows = book.terms().fees().values(), empty = "This book has no fees.", content = @`
      @for(var fee : book.terms().fees().values())
        <tr>
          <td>${fee.label()}@if(Boolean.FALSE.equals(fee.mayCharge())) @template.ui.badge(text = "Not charged")@endif</td>
          <td>@template.tariffs.dated(formula = fee.amount())@if(fee.when() != null) when <code>${fee.when().toString()}</code>@endif</td>
          <td class="text-secondary">${fee.clause()}</td>
        </tr>
      @endfor
    `)
  `)
  @template.ui.card(title = "Rules", subtitle = "The first case that holds gives the answer.", flush = true, content = @`
    @template.ui.table(columns = "Rule|How it is worked out|Clause", rows = book.rules().values(), empty = "This book has no rules.", content = @`
      @for(var rule : book.rules().entrySet())
        <tr>
          <td class="align-top w-25">${rule.getValue().label()}<div class="text-secondary small">${rule.getKey()}</div></td>
          <td>@template.tariffs.rule(rule = rule.getValue())</td>
          <td class="align-top text-secondary">${rule.getValue().clause()}</td>
        </tr>
      @endfor
    `)
  `)
`)
