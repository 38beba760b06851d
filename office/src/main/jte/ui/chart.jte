@import org.ratebook.office.platform.web.*
@param Chart chart
@if(chart.labels().isEmpty())
  @template.ui.empty(title = "Nothing to chart yet.")
@else
  <div class="chart"><canvas role="img" aria-label="${chart.title()}" data-chart="${chart.json()}"></canvas></div>
  <details class="chart-figures">
    <summary>Show the figures</summary>
    <table class="table table-sm">
      <thead>
        <tr>
          <th scope="col">${chart.title()}</th>
          @for(var line : chart.series())<th scope="col" class="number">${line.name()}@if(!chart.unit().isEmpty()) (${chart.unit()})@endif</th>@endfor
        </tr>
      </thead>
      <tbody>
        @for(int index = 0; index < chart.labels().size(); index++)
          <tr>
            <td>${chart.labels().get(index)}</td>
            @for(var line : chart.series())
              <td class="number">${chart.unit().equals("$") ? Show.price(line.values().get(index)) : Show.number(line.values().get(index))}</td>
            @endfor
          </tr>
        @endfor
      </tbody>
    </table>
  </details>
@endif
