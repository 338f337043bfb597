/** The other variables of each role, by their names after its prefix. Each gets a plain field where a file has it. */
export const SETTINGS = {
  authorized_keys: `enabled path system`,
  bind: `accept_any additional_groups allow apt_preferences__dependent_list base_packages blocked_domains
    default_zone_soa_email default_zone_soa_expire default_zone_soa_neg_ttl default_zone_soa_primary
    default_zone_soa_refresh default_zone_soa_retry default_zone_soa_serial default_zone_ttl deny dhparam dhparam_set
    dnssec_script_domains dnssec_script_enabled dnssec_script_method dnssec_use_nsec3 doh_endpoints
    doh_proxy_access_policy doh_proxy_allow doh_proxy_port domain ferm__dependent_rules fqdn
    logrotate__dependent_config nginx__dependent_servers packages pki pki_ca pki_crt pki_hook_action pki_hook_name
    pki_hook_path pki_key pki_path pki_realm snapshot_cron_jobs snapshot_enabled stats_proxy_access_policy
    stats_proxy_allow stats_proxy_port tcp_ports tls_ca_cert_dir tls_cipher_list tls_dh_file tls_protocols udp_ports
    user version`,
  dhcpd: `authoritative base_packages default_lease_time dhcpv6_set_tee_times domain_name domain_search
    etc_services__dependent_list ferm__dependent_rules global_options_map interfacesv4 interfacesv6 ipxe
    ipxe_chain_filename ipxe_dhcp_space ipxe_efi_chain_filename ipxe_filename ipxe_options ipxe_tftp_server
    log_facility max_lease_time name_servers options packages preferred_lifetime update_static_leases`,
  elasticsearch: `additional_groups allow_http allow_tcp api_base_url api_password api_username
    authentication_anonymous_access authentication_enabled base_packages cluster_name dependent_configuration_filter
    dependent_role dependent_state discovery_hosts discovery_minimum_master_nodes domain etc_services__dependent_list
    extrepo__dependent_sources ferm__dependent_rules gateway_recover_after_nodes group http_port initial_master_nodes
    inventory_group_all inventory_group_data inventory_group_ingest inventory_group_lb inventory_group_master
    inventory_master_hosts jvm_memory_heap_size_multiplier jvm_memory_max_heap_size jvm_memory_min_heap_size
    memory_lock network_host node_data node_ingest node_master node_name packages path_data pki_base_path pki_ca_file
    pki_crt_file pki_enabled pki_key_file pki_realm plugin_configuration secret_path sysctl__dependent_parameters
    systemd_limit_memlock tls_ca_certificate tls_certificate tls_private_key transport_tcp_port user version
    xpack_enabled`,
  ferm: `ansible_controllers ansible_controllers_interfaces ansible_controllers_ports base_packages
    default_policy_forward default_policy_input default_policy_output domains extra_options fail2ban fast_mode
    filter_icmp filter_icmp_burst filter_icmp_expire filter_icmp_limit filter_recent filter_recent_name
    filter_recent_time filter_syn filter_syn_burst filter_syn_expire filter_syn_limit fix_dependent_rules flush
    iptables_backend_enabled iptables_backend_type log log_burst log_group log_limit log_map log_target log_type
    mark_portscan mdns_allow mdns_state packages parsed_rules use_cache weight_map`,
  icinga: `additional_groups allow api_listen api_password api_permissions api_port api_user base_packages
    dependent_configuration_filter director_deploy director_deploy_api_fqdn director_deploy_api_password
    director_deploy_api_url director_deploy_api_user director_enabled director_nodes director_register
    director_register_api_fqdn director_register_api_password director_register_api_url director_register_api_user
    director_register_host_object director_register_templates director_register_vars display_name distribution
    distribution_release domain etc_services__dependent_list ferm__dependent_rules fqdn group ipv4_address
    ipv6_address keyring__dependent_apt_keys master_delegate_to master_nodes node_type packages pki_ca pki_ca_path
    pki_cert_path pki_crt pki_enabled pki_key pki_key_path pki_path pki_realm unattended_upgrades__dependent_origins
    upstream upstream_apt_key_id upstream_apt_repo user version`,
  ifupdown: `base_packages default_interfaces_map default_nat_masquerade dynamic_packages ethernet_interfaces
    external_interface ferm__dependent_rules interface_layout interface_weight_map internal_interface
    kmod__dependent_load packages purge_packages reconfigure_auto reconfigure_init_file reconfigure_script_path
    role_metadata sysctl__dependent_parameters`,
  kibana: `additional_groups base_packages default_app_id dependent_configuration_filter dependent_role
    dependent_state domain elasticsearch_anonymous_access elasticsearch_cluster_name elasticsearch_hosts
    elasticsearch_password elasticsearch_secret_path elasticsearch_url elasticsearch_username
    etc_services__dependent_list extrepo__dependent_sources fqdn group index keystore_path nginx__dependent_servers
    nginx__dependent_upstreams packages pki_base_path pki_ca_file pki_crt_file pki_enabled pki_key_file pki_realm
    plugin_configuration reporting_encryption_key secure_connection security_enabled security_encryption_key
    server_host server_name server_port tls_ca_certificate tls_certificate tls_private_key user version
    webserver_access_policy webserver_allow webserver_auth_basic_filename webserver_auth_basic_realm`,
  kmod: `base_packages enabled packages python__dependent_packages2 python__dependent_packages3`,
  ldap: `admin_become admin_become_user admin_delegate_to admin_dn admin_enabled admin_rdn admin_server_uri base_dn
    base_packages basedn configured dependent_play device_aliases device_attributes device_branch_rdn device_dn
    device_domain device_domain_attributes device_domain_object_classes device_domain_rdn device_enabled device_fqdn
    device_ip_addresses device_ip_iface_regex device_mac_addresses device_mac_iface_regex device_managers
    device_object_classes device_self_rdn device_separate_domains domain enabled groupid_max groupid_min groups_rdn
    home hosts_rdn machines_rdn packages people_rdn posix_enabled python__dependent_packages2
    python__dependent_packages3 roles_rdn servers servers_protocol servers_srv_rr servers_uri services_rdn shell
    start_tls system_groups_rdn uid_gid_max uid_gid_min urn_patterns`,
  mount: `base_packages enabled packages`,
  networkd: `enabled unattended_restart version`,
  redis_server: `apt_preferences__dependent_list auth_group base_packages domain etc_services__dependent_list
    ferm__dependent_rules group maxmemory_instances maxmemory_multiplier maxmemory_shared maxmemory_total packages
    password_length python__dependent_packages2 python__dependent_packages3 sysctl__dependent_parameters
    sysfs__dependent_attributes user version`,
  resources: `enabled parent_dirs_create parent_dirs_group parent_dirs_mode parent_dirs_owner parent_dirs_recurse
    templates time_format`,
  roundcube: `apt_php_packages base_packages base_php_packages comment custom_php_packages database database_map
    database_name database_password database_password_path database_schema database_schema_map database_user des_key
    domain fqdn git_additional_gpg_keys git_dest git_dir git_gpg_key git_repo git_version group home imap_fqdn
    imap_port imap_server imap_srv_rr keyring__dependent_gpg_keys keyring__dependent_gpg_user ldap__dependent_tasks
    ldap_addressbook_name ldap_base_dn ldap_binddn ldap_bindpw ldap_device_dn ldap_enabled ldap_field_map
    ldap_groups_dn ldap_groups_rdn ldap_hidden ldap_hosts ldap_password_enabled ldap_people_dn ldap_people_rdn
    ldap_port ldap_self_attributes ldap_self_object_classes ldap_self_rdn ldap_use_tls log_driver max_file_size
    memcached_enabled memcached_hosts nginx__dependent_servers nginx__dependent_upstreams nginx_access_policy
    nodejs__npm_dependent_packages optional_php_packages packages php__dependent_packages php__dependent_pools
    product_name redis_database redis_enabled redis_hosts redis_password redis_port redis_server required_php_packages
    session_storage shell sieve_fqdn sieve_port sieve_server sieve_srv_rr skin_folder skin_logo smtp_fqdn smtp_pass
    smtp_port smtp_server smtp_srv_rr smtp_user src user username_domain webserver_user www`,
  sysctl: `enabled hardening_enabled hardening_experimental_enabled hardening_ipv6_disabled shared_memory_base
    shared_memory_max_limiter shared_memory_shmall shared_memory_shmall_limiter shared_memory_shmmax
    system_ip_forwarding_enabled tcp_performance_enabled`,
  tinc: `base_packages etc_services__dependent_list exclude_addresses extra_options ferm__dependent_rules group home
    host_addresses_fqdn host_addresses_ip_private host_addresses_ip_public hostname hwaddr_prefix inventory_hostname
    inventory_hosts inventory_self metric modprobe modprobe_modules packages persistent_paths__dependent_paths
    rsa_key_length secret__directories systemd ulimit_memlock ulimit_options vcs_ignore_patterns`,
};
