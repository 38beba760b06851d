<table style="width: 100%; margin-top: 36pt; page-break-inside: avoid">
  <tr class="muted small">
    <td style="width: 45%; border-top: 0.5pt solid #000">Customer's signature and date</td>
    <td></td>
    <td style="width: 45%; border-top: 0.5pt solid #000">For the utility, and date</td>
  </tr>
</table>
