\ Pack the most pleasure into 9 kg. Bread and cheese are better together.
Maximize
 pleasure: 4 bread + 5 cheese + 6 melon + 3 tea + 7 cake + [ 6 bread * cheese - 4 melon * cake ] / 2
Subject To
 weight: 2 bread + 2 cheese + 5 melon + 1 tea + 4 cake <= 9
Binary
 bread cheese melon tea cake
End
