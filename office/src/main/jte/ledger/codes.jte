@import java.util.List
@import org.ratebook.office.ledger.GlCodes.GlCoding
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@param List<GlCoding> codings
@param GlCoding editing = null
@template.ui.page(title = "Ledger codes", subtitle = "The city's code for each general-ledger account. A sub-account takes its parent's code unless it has its own.", content = @`
  @if(editing != null)
    @template.ui.card(title = "Set a code", subtitle = "Reports will show this code on past entries too.", content = @`
      @template.ui.form(action = "/ledger/codes", submit = "Save code", cancel = "/ledger/codes", needs = Permission.ADMINISTER, content = @`
        @template.ui.field(name = "glAccount", label = "General-ledger account", value = editing.takes().glAccount(),
            help = "Shorten it to code a whole book, as in revenue:BOOK, or lengthen it to code one part.")
        @template.ui.field(name = "code", label = "Code", value = editing.takes().code(), autofocus = true)
        @template.ui.field(name = "title", label = "Title", value = editing.takes().title())
      `)
    `)
  @endif
  @template.ui.card(flush = true, content = @`
    @template.ui.table(columns = "General-ledger account|Code|Title|Set by|", rows = codings, content = @`
      @for(var coding : codings)
        !{var name = coding.takes().glAccount();}
        <tr>
          <td>${name}</td>
          <td>${coding.takes().code()}</td>
          <td>${coding.takes().title()}</td>
          <td class="text-secondary">${coding.configured() ? "The city" : name.contains(":") ? "Its parent" : "Default"}</td>
          <td class="text-end">
            @if(Page.current().may(Permission.ADMINISTER))
              @if(coding.configured())
                @template.ui.button(action = "/ledger/codes/clear", label = "Clear", content = @`@template.ui.field(name = "glAccount", type = "hidden", value = name)`)
              @endif
              <a href="${Urls.fill("/ledger/codes?edit={name}", name)}" aria-label="Change ${name}">Change</a>
            @endif
          </td>
        </tr>
      @endfor
    `)
  `)
`)
