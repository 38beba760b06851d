package org.ratebook.office.platform.settings;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@Requires(Permission.ADMINISTER)
class SettingPages {
    private final Settings settings;
    private final List<Setting> declared;

    SettingPages(Settings settings, ObjectProvider<SettingGroup> groups, ObjectProvider<Setting> single) {
        this.settings = settings;
        this.declared = Stream.concat(groups.stream().flatMap(group -> group.settings().stream()), single.stream())
                .sorted(Comparator.comparing(
                                (Setting setting) -> !setting.group().equals(OfficeSettings.GROUP))
                        .thenComparing(Setting::group))
                .toList();
    }

    @GetMapping("/settings")
    @MenuItem(section = Section.OFFICE, order = 90, label = "Settings")
    ModelAndView page() {
        Map<String, Map<Setting, String>> groups = new LinkedHashMap<>();
        for (Setting setting : declared) {
            groups.computeIfAbsent(setting.group(), group -> new LinkedHashMap<>())
                    .put(setting, settings.text(setting));
        }
        return Pages.show("platform/settings", "groups", groups);
    }

    record Edit(String group, Map<String, String> values) {}

    @PostMapping("/settings")
    ModelAndView save(@Form Edit edit) {
        Map<Setting, String> values = new LinkedHashMap<>();
        for (Setting setting : declared) {
            if (setting.group().equals(edit.group())) {
                // A browser sends nothing for a box that is not ticked.
                String absent = setting.kind() == Setting.Kind.FLAG ? "false" : "";
                values.put(setting, edit.values().getOrDefault(setting.key(), absent));
            }
        }
        settings.setAll(values);
        return Pages.done(edit.group() + " settings saved.", "/settings");
    }
}
