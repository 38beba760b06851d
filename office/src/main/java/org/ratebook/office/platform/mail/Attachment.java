package org.ratebook.office.platform.mail;

/** A file that the {@link AttachmentSource} of this kind makes from the reference, when the message is sent. */
public record Attachment(String kind, String reference, String fileName) {}
