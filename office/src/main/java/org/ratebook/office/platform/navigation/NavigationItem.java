package org.ratebook.office.platform.navigation;

import org.ratebook.office.platform.Permission;

/** As a bean, a link in the navigation, shown to those who have the permission. Lower orders come first. */
public record NavigationItem(Section section, int order, String label, String href, Permission permission) {}
