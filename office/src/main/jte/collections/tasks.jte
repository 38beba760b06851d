@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.collections.sql.WorklistQueries
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param Paged<WorklistQueries.NoticeTask> tasks
@template.collections.queues(content = @`
  @template.ui.card(flush = true, content = @`
    @template.ui.table(columns = "Due since|Account|Phone|Notice|By|Clause", rows = tasks, empty = "No call, delivery or posting is due.", content = @`
      @for(var task : tasks.items())
        <tr>
          <td>${Show.date(task.since())}</td>
          <td><a href="${AccountLinks.to(task.account())}/collections">${task.account()}, ${task.name()}</a></td>
          <td>${task.phone()}</td>
          <td>${task.label()}</td>
          <td>${String.join(" or ", task.ways()).replace('-', ' ')}</td>
          <td class="text-secondary">${task.clause()}</td>
        </tr>
      @endfor
    `)
  `)
`)
