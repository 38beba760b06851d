@import java.util.Map
@import org.ratebook.office.platform.settings.Setting
@param Map<String, Map<Setting, String>> groups
@template.ui.page(title = "Settings", subtitle = "The office's own choices. Rates and rules are in its tariff book. A blank goes back to the default.", content = @`
  <div class="masonry">
    @for(var group : groups.entrySet())
      @template.ui.card(title = group.getKey(), content = @`
        @template.ui.form(action = "/settings", submit = "Save", content = @`
          @template.ui.field(name = "group", type = "hidden", value = group.getKey())
          @for(var entry : group.getValue().entrySet())
            !{var setting = entry.getKey();}
            @template.ui.field(name = "values." + setting.key(), label = setting.label(), help = setting.help(), value = entry.getValue(), required = false,
                type = setting.kind().fieldType())
          @endfor
        `)
      `)
    @endfor
  </div>
`)
