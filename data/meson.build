data_dir = get_option('datadir')
po_dir = meson.project_source_root() / 'po'

foreach entry : [
  ['.desktop', 'desktop', 'applications'],
  ['.metainfo.xml', 'xml', 'metainfo'],
  ['.mime.xml', 'xml', 'mime/packages'],
]
  i18n.merge_file(input: app_id + entry[0] + '.in', output: app_id + entry[0], type: entry[1], po_dir: po_dir,
    install: true, install_dir: data_dir / entry[2])
endforeach

install_subdir('icons', install_dir: data_dir)
install_subdir('examples', install_dir: data_dir / 'greensplit')
install_data('greensplit.xsd', install_dir: data_dir / 'greensplit')
install_man('man/greensplit.1', 'man/greensplit-cli.1')
install_subdir('../help/reference', install_dir: data_dir / 'doc/greensplit')

# A package's own triggers do this instead.
meson.add_install_script('packaging/refresh-caches', data_dir)
