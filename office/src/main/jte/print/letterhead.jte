@import org.ratebook.office.platform.settings.Letterhead
@param Letterhead office
@param String title
@param String subtitle = null
<table class="letterhead">
  <tr>
    <td>
      <div class="sender">${office.name()}</div>
      <div class="muted small lines-kept">${office.address()}</div>
      <div class="muted small">${office.contact()}</div>
    </td>
    <td class="right">
      <h1>${title}</h1>
      <div class="muted">${subtitle}</div>
    </td>
  </tr>
</table>
