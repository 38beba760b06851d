@import org.ratebook.office.accounts.Account
@param Account account
<p><b>${account.name()}</b><br/><span class="lines-kept">${account.mailingAddress()}</span>@if(!account.mailingAddress().isEmpty())<br/>@endif
  Account ${account.number()}</p>
