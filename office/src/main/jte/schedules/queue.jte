@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.schedules.ScheduleChange
@param Paged<ScheduleChange> changes
@template.ui.page(title = "Schedule transfers", subtitle = "Close of day checks each service that was billed that day.", actions = @`
  @template.ui.button(action = "/schedule-changes/check", label = "Check every service now", needs = Permission.SERVE_CUSTOMERS)
`, content = @`
  @template.ui.card(flush = true, content = @`@template.schedules.table(rows = changes, changes = changes.items(), withAccount = true)`)
`)
