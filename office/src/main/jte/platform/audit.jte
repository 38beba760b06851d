@template.ui.page(title = "Audit", subtitle = "Checks that the books balance and agree with the bills and the other records.", content = @`
  <div hx-get="/audit/findings" hx-trigger="load" aria-live="polite">
    @template.ui.card(content = @`
      <progress class="task-progress" aria-label="Checking"></progress>
      <p class="text-secondary">Checking every record.</p>
    `)
  </div>
`)
