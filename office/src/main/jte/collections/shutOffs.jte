@import org.ratebook.office.collections.ShutOff
@import org.ratebook.office.platform.database.Paged
@param Paged<ShutOff> shutOffs
@template.collections.queues(content = @`
  @template.ui.card(flush = true, content = @`@template.collections.shutOffTable(shutOffs = shutOffs.items(), rows = shutOffs)`)
`)
