@import org.ratebook.office.accounts.pages.AccountFrame
@import org.ratebook.office.platform.Words
@param AccountFrame frame
@param gg.jte.Content content
!{var account = frame.account();}
@template.ui.page(title = account.name(), subtitle = "Account " + account.number() + " · " + Words.label(account.accountClass()), actions = @`
    @for(var action : frame.actions())
        @template.ui.link(href = action.href(), label = action.label(), needs = action.permission())
    @endfor
`, content = @`
    @if(!frame.facts().isEmpty())
        <div class="stats">
            @for(var fact : frame.facts())
                @template.ui.stat(label = fact.label(), value = fact.value(), href = fact.href(), tone = fact.tone())
            @endfor
        </div>
    @endif
    @template.ui.tabs(links = frame.inView(), more = frame.underMore(), current = frame.href(frame.current()), label = "Account")
    ${content}
`)
