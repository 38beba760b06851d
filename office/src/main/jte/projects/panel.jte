@import java.util.List
@import org.ratebook.office.projects.*
@param List<Project> projects
@template.ui.card(title = "Projects", flush = true, content = @`
  @template.ui.table(columns = "Project|Stage|>Price", rows = projects, content = @`@template.projects.rows(projects = projects)`)
`)
