package org.ratebook.office.platform.mail;

/** Makes one kind of attachment at sending time, which keeps rendering out of bill runs and files out of the outbox. */
public interface AttachmentSource {
    String kind();

    byte[] render(String reference);
}
