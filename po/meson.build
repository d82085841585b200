# po/update rewrites POTFILES and the template.
i18n.gettext('greensplit', preset: 'glib')
