@import java.time.LocalDate
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.projects.*
@param Paged<Project> projects
@param ProjectStage stage
@param LocalDate dueBy
@template.ui.page(title = "Projects", subtitle = "Extensions, facilities and other work, from quote to settlement",
    actions = @`@template.ui.link(href = "/projects/new", label = "New quote", primary = true, needs = Permission.SERVE_CUSTOMERS)`, content = @`
  @template.ui.card(content = @`
    @template.ui.form(action = "/projects", method = "get", submit = "Show", inline = true, content = @`
      @template.ui.select(name = "stage", label = "Stage", options = Option.of(ProjectStage.class), value = stage, required = false, blank = "Any")
      @template.ui.field(name = "dueBy", label = "With a deadline by", type = "date", value = dueBy, required = false)
    `)
  `)
  @template.ui.card(flush = true, content = @`
    @template.ui.table(columns = "Project|Customer|Quoted|Next deadline|Stage|>Price", rows = projects, empty = "No projects.",
        hint = "A project begins with a quote.", content = @`@template.projects.rows(projects = projects.items(), withCustomer = true)`)
  `)
`)
