# Not gnome.yelp(), which needs itstool even when there is no translation to merge.
install_subdir('C', install_dir: get_option('datadir') / 'help/C/greensplit', strip_directory: true)
