@NullMarked
package org.ratebook.office.studio.api;

import org.jspecify.annotations.NullMarked;
