package org.ratebook.office.platform.settings;

import java.util.List;

/** Declares several settings with one bean. */
public record SettingGroup(List<Setting> settings) {}
