@param String first
@param boolean withClass = false
<thead>
  <tr>
    <th style="width: ${withClass ? 24 : 38}%">${first}</th>@if(withClass)<th>Class</th>@endif
    <th class="number">Bills</th><th class="number">Present</th><th class="number">Proposed</th><th class="number">Change</th><th class="number">Percent</th>
  </tr>
</thead>
