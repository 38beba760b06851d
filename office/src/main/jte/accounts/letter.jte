@import java.time.LocalDate
@import org.ratebook.office.accounts.files.Letters
@import org.ratebook.office.platform.web.*
@param Letters.Envelope envelope
@param String title
@param String reference
@param LocalDate date
@param gg.jte.Content content
!{var account = envelope.account();}
@template.print.document(title = title, content = @`
  @template.print.letterhead(office = envelope.office(), title = title, subtitle = reference)
  <table>
    <tr>
      <td class="lines-kept"><b>${account.name()}</b><br/>${account.mailingAddress()}</td>
      <td class="right">${Show.date(date)}<br/>Account ${account.number()}</td>
    </tr>
  </table>
  <p style="margin-top: 18pt">Dear ${account.name()},</p>
  ${content}
  <p style="margin-top: 12pt">If you have a question, please contact us and mention ${reference.toLowerCase()}.</p>
  <p>${envelope.office().name()}</p>
`)
