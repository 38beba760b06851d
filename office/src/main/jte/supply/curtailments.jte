@import java.util.List
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.supply.Curtailment
@param Paged<Curtailment> curtailments
@param List<Option> books
@template.ui.page(title = "Curtailments", subtitle = "Share out a short supply, and tell each customer their part.", content = @`
  <div class="row">
    <div class="col-lg-7">
      @template.ui.card(flush = true, content = @`
        @template.ui.table(columns = "Reason|Book|Days|>Supply a day", rows = curtailments, empty = "There has been no curtailment.", content = @`
          @for(var curtailment : curtailments.items())
            <tr>
              <td><a href="/curtailments/${curtailment.id()}">${curtailment.reason()}</a></td>
              <td>${curtailment.book()}</td>
              <td>${curtailment.days()}</td>
              <td class="number">${Show.number(curtailment.available())} ${curtailment.unit()}</td>
            </tr>
          @endfor
        `)
      `)
    </div>
    @if(Page.current().may(Permission.APPROVE))
      <div class="col-lg-5">
        @template.ui.card(title = "Declare a curtailment", content = @`
          @template.ui.form(action = "/curtailments", submit = "Share out the supply", content = @`
            @template.ui.select(name = "book", label = "Book", options = books)
            @template.ui.field(name = "reason", label = "Reason", help = "It is printed on the notices.")
            @template.ui.field(name = "available", label = "Supply for each day", type = "number", help = "For all customers together, in the book's unit.")
            @template.ui.field(name = "startsOn", label = "First day", type = "date", value = Page.current().today())
            @template.ui.field(name = "lastDay", label = "Last day", type = "date", required = false)
            @template.ui.field(name = "servedFirst", label = "Accounts to serve first", type = "textarea", required = false, help = "The numbers of hospitals and the like. Homes with life support or a medical certificate on record are added.")
          `)
        `)
      </div>
    @endif
  </div>
`)
