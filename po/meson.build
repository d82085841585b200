# po/update rewrites POTFILES and the template.
catalogs = i18n.gettext('greensplit', preset: 'glib')[0]
