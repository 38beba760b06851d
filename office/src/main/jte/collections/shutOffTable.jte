@import java.util.List
@import org.ratebook.office.collections.ShutOff
@import org.ratebook.office.platform.web.*
@param List<ShutOff> shutOffs
@param Object rows
@template.ui.table(columns = "Shut off|Account|Address|Ground|Restored", rows = rows, empty = "No service has been shut off.", content = @`
  @for(var off : shutOffs)
    <tr>
      <td><a href="/shut-offs/${off.id()}">${Show.date(off.offOn())}</a></td>
      <td>${off.account()}, ${off.name()}</td>
      <td>${off.address()}</td>
      <td>${off.label()} @if(off.wrongfulFor() != null)@template.ui.badge(text = "Wrongful", tone = Tone.BAD)@endif</td>
      <td>@if(off.restoredOn() != null)${Show.date(off.restoredOn())}@else <a href="/shut-offs/${off.id()}">What it takes</a>@endif</td>
    </tr>
  @endfor
`)
