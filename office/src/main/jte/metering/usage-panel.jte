@import org.ratebook.office.accounts.ServiceDetails
@import org.ratebook.office.platform.web.*
@param ServiceDetails details
@param Chart chart
@template.ui.card(title = "Usage at " + details.label(), content = @`@template.ui.chart(chart = chart)`)
