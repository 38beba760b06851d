@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.projects.*
@param ProjectSnapshot snapshot
@param Object reference
!{var href = snapshot.project().href();}
!{var manager = Page.current().may(Permission.APPROVE);}
!{var ending = snapshot.endsOn().isPresent() && snapshot.project().stage() == ProjectStage.SETTLED;}
!{var charging = snapshot.nextChargeOn().isPresent() && snapshot.nextCharge().isPresent();}
@if(charging || ending)
  @template.ui.notice(content = @`
    @if(charging)The next charge is ${Show.money(snapshot.nextCharge().get().amount())}, on ${Show.date(snapshot.nextChargeOn().get())}.@endif
    @if(ending)The contract ends on ${Show.date(snapshot.endsOn().get())}.@endif
  `)
@endif
@if(manager && snapshot.mayReadjust())
  @template.projects.folded(title = "Readjust the charge", content = @`
    @template.ui.form(action = href + "/readjustments", submit = "Readjust", content = @`
      @template.projects.questions(questions = snapshot.questions().toReadjust(), values = snapshot.answers())
      @template.ui.field(name = "note", label = "What has changed")
      @template.projects.date(label = "For periods that end after")
    `)
  `)
@endif
@if(snapshot.mayEnd())
  @template.projects.folded(title = "The customer gives the facilities up", content = @`
    @template.ui.form(action = href + "/end", submit = "Record the notice", tone = Tone.BAD, confirm = "End this contract, and charge whatever is then owed?", content = @`
      @template.projects.questions(questions = snapshot.questions().toEnd())
      @template.projects.date(label = "Notice given on")
    `)
  `)
@endif
@if(manager && !snapshot.refundable().isZero())
  @template.projects.folded(title = "Refund an advance", content = @`
    @template.ui.form(action = href + "/refunds", submit = "Credit the account", content = @`
      @template.ui.field(name = "reference", type = "hidden", value = reference)
      @template.ui.field(name = "amount", label = "Refund", type = "money", help = "At most " + Show.money(snapshot.refundable()) + ".")
      @template.ui.field(name = "reason", label = "Why it is refunded")
      @template.projects.date(label = "Refunded on")
    `)
  `)
@endif
