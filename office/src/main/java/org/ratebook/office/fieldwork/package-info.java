/**
 * Field orders: one queue and one printed form for all that a crew does at an address. Completing an order updates the
 * account, and other areas veto it or act on it through a {@link org.ratebook.office.fieldwork.FieldOrderHook}.
 */
@NullMarked
package org.ratebook.office.fieldwork;

import org.jspecify.annotations.NullMarked;
