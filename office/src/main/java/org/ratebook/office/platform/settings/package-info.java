/** Choices that an office makes for itself, as against those in its tariff book. Any area may declare one as a bean. */
@NullMarked
package org.ratebook.office.platform.settings;

import org.jspecify.annotations.NullMarked;
