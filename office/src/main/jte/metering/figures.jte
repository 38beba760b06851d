@import java.util.TreeMap
@import org.ratebook.office.metering.Read
@import org.ratebook.office.platform.web.*
@param Read read
@if(read.reading() != null)<div>${Show.number(read.reading())}</div>@endif
@for(var register : new TreeMap<>(read.registers()).entrySet())
    <div class="small"><span class="text-secondary">${register.getKey()}</span> ${Show.number(register.getValue())}</div>
@endfor
