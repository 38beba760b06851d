@import org.ratebook.office.platform.web.*
@param String label = "Date"
@template.ui.field(name = "date", label = label, type = "date", value = Page.current().today())
