@import gg.jte.Content
@param String title
@param Content content
@param Content head = null
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <title>${title}</title>
  ${head}
</head>
<body>
${content}
</body>
</html>
