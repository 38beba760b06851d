@NullMarked
package org.ratebook.office.supply.api;

import org.jspecify.annotations.NullMarked;
